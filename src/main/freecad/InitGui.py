"""FreeCAD runs this file when its window opens."""

from gearfit_addon.gui import workbench

workbench.register()
