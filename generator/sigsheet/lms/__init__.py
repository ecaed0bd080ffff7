"""Files for a school's learning platform: its gradebook, and a SCORM package."""
