"""The teacher's desk as a static folder, and the runtime that it is made with."""
