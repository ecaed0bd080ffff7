not-classes: The column “$heading” differs for nearly every student, so it was not taken for their classes.
without-class: "The list gives no class for: $names."
