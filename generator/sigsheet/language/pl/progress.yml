title: Postępy
