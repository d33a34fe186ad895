"""What a cohort of documents shows: its words, its phrases, its parallel printings and its scanner's habits."""
