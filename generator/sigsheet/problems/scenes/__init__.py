"""What a given or a question can see while a problem is drawn, and what it gives back."""
