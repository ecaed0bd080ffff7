"""The fields that specs and sheets are written in."""
