title: Print
