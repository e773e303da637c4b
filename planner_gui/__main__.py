import sys

from planner_gui.app.launch import main

if __name__ == "__main__":
    sys.exit(main())
