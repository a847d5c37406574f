"""Shows the drives that carry a duty, and lets the user take one."""

import os
from collections.abc import Callable
from dataclasses import replace

from PySide import QtCore, QtGui

from .. import drive, program, selection
from ..language import number, text, word
from ..order import Order
from .widgets import Button, Dialog, bullets, combo, rich, row, to_confirm

# A candidate's key in gearfit's JSON, the format of its number, and its unit.
_COLUMNS = (
    ("code", "", ""),
    ("winding_rpm", "g", "rpm"),
    ("brake", "", ""),
    ("mass_kg", "g", "kg"),
    ("length_mm", "g", "mm"),
    ("backlash_arcmin", "g", "′"),
    ("inertia_ratio", ".1f", ""),
    ("utilisation", ".0%", ""),
    ("governing", "", ""),
)


def _cell(value, form: str, unit: str) -> str:
    if value is None or value is False:
        return "–"
    if not form:
        return word("yes" if value is True else value)
    return number(value, form) + (f" {word(unit)}" if unit.isalpha() else unit)


class SelectDialog(Dialog):
    """Hands the chosen order and its winding to ``take``, and closes once that has worked."""

    def __init__(self, document, options: Order, verb: str, take: Callable[[Order, float], None]) -> None:
        super().__init__(text("select.title"))
        self.document, self.options, self.take = document, options, take
        self.candidates: list[dict] = []
        self.searched = ""
        self.found = selection.Selection("", [], [])
        self.duty = QtGui.QLineEdit(program.preferences().GetString("LastDuty", ""))
        self.duty.setPlaceholderText(text("select.formats"))
        self.duty.editingFinished.connect(self._search_if_new)
        browse = QtGui.QToolButton(text="…")
        browse.clicked.connect(self._browse)
        self.brake = QtGui.QCheckBox(text("option.brake"), checked=options.brake)
        self.brake.toggled.connect(self._search)
        self.ranking = combo(selection.RANKINGS)
        self.ranking.currentTextChanged.connect(self._search)
        self.table = QtGui.QTreeWidget(rootIsDecorated=False, alternatingRowColors=True)
        self.table.setHeaderLabels([text(f"column.{key}") for key, _, _ in _COLUMNS])
        self.table.itemDoubleClicked.connect(self.accept)
        self.table.currentItemChanged.connect(self._describe)
        self.remarks = QtGui.QTextBrowser()

        self.column.addLayout(row(QtGui.QLabel(text("select.duty")), self.duty, browse, self.brake,
                                  QtGui.QLabel(text("select.rank")), self.ranking))
        self.column.addWidget(self.table, 3)
        self.column.addWidget(self.remarks, 2)
        self.confirm = self.add_buttons(Button.Ok | Button.Cancel).button(Button.Ok)
        self.confirm.setText(verb.replace("&", "&&"))
        self.resize(840, 540)
        self._search()

    def accept(self) -> None:
        candidate = self.candidates[self.table.indexOfTopLevelItem(self.table.currentItem())]
        with self.attempt():
            self.take(selection.order_for(candidate, self.options), candidate["winding_rpm"])
            super().accept()

    def keyPressEvent(self, event: QtGui.QKeyEvent) -> None:
        """Enter in the file's field searches; it must not also take the first candidate unseen."""
        if not (self.duty.hasFocus() and event.key() in (QtCore.Qt.Key.Key_Return, QtCore.Qt.Key.Key_Enter)):
            super().keyPressEvent(event)

    def _browse(self) -> None:
        file, _ = QtGui.QFileDialog.getOpenFileName(self, text("select.duty"), os.path.dirname(self.duty.text()),
                                                    text("select.file-kinds"))
        if file:
            self.duty.setText(file)
            self._search()

    def _search_if_new(self) -> None:
        if self.duty.text().strip() != self.searched:
            self._search()

    def _search(self) -> None:
        self.searched = self.duty.text().strip()
        self.options = replace(self.options, brake=self.brake.isChecked())
        self._list([])
        self.remarks.setPlainText("" if self.searched else text("select.choose"))
        if self.searched:
            with self.attempt():
                options = replace(self.options, tables=drive.tables_folder(self.document, self.options.tables))
                self.found = selection.select(os.path.expanduser(self.searched), options, self.ranking.currentData())
                program.preferences().SetString("LastDuty", self.searched)
                self._list(self.found.candidates)
                self._describe(self.table.currentItem())

    def _describe(self, item, *_) -> None:
        """The summary, what is to be confirmed of the marked candidate, and the remarks."""
        index = self.table.indexOfTopLevelItem(item) if item else -1
        points = self.candidates[index]["to_confirm"] if 0 <= index < len(self.candidates) else []
        self.remarks.setHtml(f"<b>{rich(self.found.summary)}</b>{to_confirm([point['text'] for point in points])}"
                             f"{bullets(self.found.remarks)}")

    def _list(self, candidates: list[dict]) -> None:
        self.candidates = candidates
        self.table.clear()
        for candidate in candidates:
            QtGui.QTreeWidgetItem(self.table, [_cell(candidate[key], form, unit) for key, form, unit in _COLUMNS])
        for column in range(len(_COLUMNS) - 1):
            self.table.resizeColumnToContents(column)
            self.table.setColumnWidth(column, self.table.columnWidth(column) + 14)
        self.table.setCurrentItem(self.table.topLevelItem(0))
        self.confirm.setEnabled(bool(candidates))
