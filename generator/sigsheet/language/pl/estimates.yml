round: Każdą zmierzoną liczbę zaokrąglamy do jednej cyfry znaczącej i obliczamy.
nearest-power: Bierzemy najbliższą potęgę dziesięciu. Jej wykładnik to $order.
any-from: To tylko oszacowanie, więc poprawny jest każdy wynik od $low do $high.
ask-order: Oszacuj wynik z dokładnością do najbliższej potęgi dziesięciu, $power, i podaj samo \(n\).
ask-value: Oszacuj wynik bez kalkulatora, z dokładnością do jednej cyfry znaczącej.
