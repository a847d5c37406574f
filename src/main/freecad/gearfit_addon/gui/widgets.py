"""What the dialogs share. FreeCAD's PySide has the widgets in QtGui, in 0.20 as in 1.0."""

import html
from collections.abc import Iterator
from contextlib import contextmanager

import FreeCADGui
from PySide import QtCore, QtGui

from .. import FOLDER, GearfitError
from ..language import text, word

Button = QtGui.QDialogButtonBox.StandardButton
RED = "#d92b2b"


def icon(name: str) -> str:
    """The path of one of the add-on's icons."""
    return str(FOLDER / "icons" / f"{name}.svg")


def rich(plain: str) -> str:
    """Labels and messages are shown as they are, never read as markup."""
    return html.escape(plain).replace("\n", "<br>")


def bullets(lines: list[str]) -> str:
    """A list in Qt's HTML."""
    return "<ul style='margin-top: 2px'>" + "".join(f"<li>{rich(line)}</li>" for line in lines) + "</ul>"


def to_confirm(points: list[str]) -> str:
    """What stands right under a verdict; nothing if there is no such point."""
    lead = text("to-confirm")
    return "".join(f"<p style='margin: 2px 0 0 24px'><b>{lead}</b> {rich(point)}</p>" for point in points)


def combo(values: list[str]) -> QtGui.QComboBox:
    """A choice among fixed values. It shows their words in the user's language, and ``currentData`` is the value."""
    box = QtGui.QComboBox()
    for value in values:
        box.addItem(word(value), value)
    return box


def millimetres(value: float) -> QtGui.QDoubleSpinBox:
    """A field for a clearance."""
    box = QtGui.QDoubleSpinBox()
    box.setRange(0, 1000)
    box.setSuffix(" mm")
    box.setValue(value)
    return box


def row(*widgets: QtGui.QWidget) -> QtGui.QHBoxLayout:
    """Widgets side by side."""
    layout = QtGui.QHBoxLayout()
    for widget in widgets:
        layout.addWidget(widget)
    return layout


@contextmanager
def busy() -> Iterator[None]:
    """Shows that gearfit is at work."""
    QtGui.QApplication.setOverrideCursor(QtCore.Qt.CursorShape.WaitCursor)
    try:
        yield
    finally:
        QtGui.QApplication.restoreOverrideCursor()


@contextmanager
def undoable(document, name: str) -> Iterator[None]:
    """One step of Undo, or none if it fails."""
    document.openTransaction(name)
    try:
        yield
    except BaseException:
        document.abortTransaction()
        raise
    document.commitTransaction()


def message_box(message: str) -> QtGui.QMessageBox:
    """A warning, to which the caller may add buttons."""
    box = QtGui.QMessageBox(QtGui.QMessageBox.Icon.Warning, "gearfit", message, QtGui.QMessageBox.StandardButton.Ok,
                            FreeCADGui.getMainWindow())
    box.setTextFormat(QtCore.Qt.TextFormat.PlainText)
    return box


class Dialog(QtGui.QDialog):
    """A dialog that shows gearfit's errors in place, and stays open so that they can be mended."""

    def __init__(self, title: str) -> None:
        super().__init__(FreeCADGui.getMainWindow())
        self.setWindowTitle(title)
        self.finished.connect(self.deleteLater)
        self.column = QtGui.QVBoxLayout(self)
        self.error = QtGui.QLabel()
        self.error.setWordWrap(True)
        self.error.setTextFormat(QtCore.Qt.TextFormat.RichText)
        self.error.hide()

    def add_buttons(self, buttons) -> QtGui.QDialogButtonBox:
        """Ends the dialog with the place for errors and these buttons."""
        box = QtGui.QDialogButtonBox(buttons)
        box.accepted.connect(self.accept)
        box.rejected.connect(self.reject)
        self.column.addWidget(self.error)
        self.column.addWidget(box)
        return box

    @contextmanager
    def attempt(self) -> Iterator[None]:
        """Ends the block at an error of gearfit, and shows it."""
        self.error.hide()
        try:
            with busy():
                yield
        except GearfitError as error:
            self.error.setText(f"<span style='color: {RED}'>{rich(str(error))}</span>")
            self.error.show()
            self.resize(self.width(), max(self.height(), self.column.totalHeightForWidth(self.width())))
