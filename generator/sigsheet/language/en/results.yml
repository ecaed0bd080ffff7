title: Results
