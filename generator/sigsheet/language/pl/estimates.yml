round: Każdą zmierzoną liczbę zaokrąglamy do jednej cyfry znaczącej i obliczamy.
nearest-power: Bierzemy najbliższą potęgę dziesięciu. Jej wykładnik to $order.
any-from: To tylko oszacowanie, więc poprawny jest każdy wynik od $low do $high, jeśli ma jedną lub dwie cyfry znaczące.
ask-order: Oszacuj rząd wielkości wyniku, czyli najbliższą mu potęgę dziesięciu, $power. Podaj samo \(n\).
ask-value: Oszacuj wynik bez kalkulatora, z dokładnością do jednej cyfry znaczącej.
