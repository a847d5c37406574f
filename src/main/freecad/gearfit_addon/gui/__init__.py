"""The workbench, its commands and their dialogs. Nothing outside this package needs a window."""
