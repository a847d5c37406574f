"""Asks for a type code and its options."""

from collections.abc import Callable
from typing import Optional

from PySide import QtCore, QtGui

from .. import model, program
from ..language import text
from ..order import CHOICES, Order
from ..seat import Seat
from .widgets import Button, Dialog, combo, millimetres, row


class InsertDialog(Dialog):
    """Hands the order to ``insert``, and closes once that has worked."""

    def __init__(self, seat: Optional[Seat], insert: Callable[[Order], None]) -> None:
        super().__init__(text("insert.title"))
        self.insert = insert
        self.code = QtGui.QLineEdit(program.preferences().GetString("LastCode", ""))
        self.code.setPlaceholderText("P431SGSS0100 EZ402U")
        self.code.selectAll()
        self.brake = QtGui.QCheckBox(text("option.brake"))
        self.choices = {name: combo(words) for name, words in CHOICES.items()}
        self.clearance = millimetres(0)
        self.clearance.setEnabled(False)
        detail = self.choices["detail"]
        detail.currentIndexChanged.connect(lambda _: self.clearance.setEnabled(detail.currentData() == "envelope"))
        self.tables = QtGui.QLineEdit()
        self.tables.setPlaceholderText(text("insert.built-in"))
        browse = QtGui.QToolButton(text="…")
        browse.clicked.connect(self._browse)

        form = QtGui.QFormLayout()
        form.addRow(text("option.code"), self.code)
        form.addRow("", self.brake)
        for name, box in self.choices.items():
            form.addRow(text(f"option.{name}"), box)
        form.addRow(text("option.clearance"), self.clearance)
        form.addRow(text("option.tables"), row(self.tables, browse))
        form.addRow(text("insert.place"), QtGui.QLabel(
            text("insert.on-bore", diameter=seat.diameter) if seat else text("insert.at-origin")))
        self.column.addLayout(form)
        self.add_buttons(Button.Ok | Button.Cancel).button(Button.Ok).setText(text("insert.button"))
        self.setMinimumWidth(440)
        with self.attempt():
            self._complete_from(model.known_codes())

    def accept(self) -> None:
        order = Order(code=self.code.text().strip(), brake=self.brake.isChecked(), tables=self.tables.text().strip(),
                      clearance=self.clearance.value() if self.clearance.isEnabled() else 0.0,
                      **{name: box.currentData() for name, box in self.choices.items()})
        with self.attempt():
            self.insert(order)
            program.preferences().SetString("LastCode", order.code)
            super().accept()

    def _complete_from(self, codes: list[str]) -> None:
        completer = QtGui.QCompleter(codes, self)
        completer.setCaseSensitivity(QtCore.Qt.CaseSensitivity.CaseInsensitive)
        completer.setFilterMode(QtCore.Qt.MatchFlag.MatchContains)
        self.code.setCompleter(completer)

    def _browse(self) -> None:
        folder = QtGui.QFileDialog.getExistingDirectory(self, text("insert.tables-folder"))
        self.tables.setText(folder or self.tables.text())
