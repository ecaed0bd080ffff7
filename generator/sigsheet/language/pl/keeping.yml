title: Twoje sprawdziany
undo: Cofnij
hide-notice: Ukryj ten komunikat
