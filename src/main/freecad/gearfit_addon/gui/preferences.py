"""The add-on's page among FreeCAD's preferences."""

from PySide import QtGui

from .. import program
from ..language import text
from .widgets import row


class PreferencesPage:
    """FreeCAD shows ``form``, and calls the two methods for the settings."""

    def __init__(self, parent=None) -> None:
        self.form = QtGui.QWidget(windowTitle=text("preferences.title"))
        self.program = QtGui.QLineEdit()
        browse = QtGui.QToolButton(text="…")
        browse.clicked.connect(self._browse)
        layout = QtGui.QFormLayout(self.form)
        layout.addRow(text("preferences.program"), row(self.program, browse))
        layout.addRow("", QtGui.QLabel(text("preferences.hint"), wordWrap=True))

    def loadSettings(self) -> None:
        self.program.setText(program.preferences().GetString("Program", ""))

    def saveSettings(self) -> None:
        program.preferences().SetString("Program", self.program.text())

    def _browse(self) -> None:
        file, _ = QtGui.QFileDialog.getOpenFileName(self.form, text("preferences.program"))
        self.program.setText(file or self.program.text())
