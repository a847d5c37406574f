<?xml version="1.0" encoding="UTF-8"?>
<package format="1" xmlns="https://wiki.freecad.org/Package_Metadata">
  <name>gearfit</name>
  <description>Inserts, selects and fit-checks planetary geared motors by calling the gearfit program. The project has no licence yet.</description>
  <version>0.1.0</version>
  <!-- The format demands an address. The project has none, and .invalid is reserved to say so. -->
  <maintainer email="none@gearfit.invalid">The gearfit project</maintainer>
  <license>UNLICENSED</license>
  <!-- FreeCAD finds the icon of a page of preferences by this name. -->
  <icon>icons/preferences-gearfit.svg</icon>
  <freecadmin>0.20.0</freecadmin>
  <content>
    <workbench>
      <name>gearfit</name>
      <classname>GearfitWorkbench</classname>
      <subdirectory>./</subdirectory>
      <icon>icons/preferences-gearfit.svg</icon>
    </workbench>
  </content>
</package>
