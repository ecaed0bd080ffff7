title: Twoje sprawdziany
