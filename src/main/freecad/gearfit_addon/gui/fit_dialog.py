"""Shows how each drive fits."""

from PySide import QtGui

from .. import fit, program
from ..language import text, word
from .widgets import RED, Button, Dialog, bullets, millimetres, rich, row, to_confirm

_USUAL_CLEARANCE_MM = 5.0
_COLOURS = {"ok": "#2f9e44", "unverified": "#d9660b", "too-close": "#d9660b"}


class FitDialog(Dialog):
    """Checks when it opens, and again on request."""

    def __init__(self, document) -> None:
        super().__init__(text("fit.title"))
        self.document = document
        self.clearance = millimetres(program.preferences().GetFloat("Clearance", _USUAL_CLEARANCE_MM))
        again = QtGui.QPushButton(text("fit.again"))
        again.clicked.connect(self._check)
        self.report = QtGui.QTextBrowser()

        top = row(QtGui.QLabel(text("fit.clearance")), self.clearance, again)
        top.addStretch()
        self.column.addLayout(top)
        self.column.addWidget(self.report)
        self.add_buttons(Button.Close)
        again.setDefault(True)
        self.resize(620, 440)
        self._check()

    def _check(self) -> None:
        self.report.clear()
        clearance = self.clearance.value()
        program.preferences().SetFloat("Clearance", clearance)
        with self.attempt():
            self.report.setHtml(_html(fit.check(self.document, clearance), clearance))


def _html(report: fit.Report, clearance: float) -> str:
    good = sum(each.status == "ok" for each in report.drives)
    summary = text("fit.summary", clearance=clearance, good=good, all=len(report.drives))
    parts = [f"<h3>{summary}</h3>"]
    for each in sorted(report.drives, key=lambda each: each.status == "ok"):
        status = f"<span style='color: {_COLOURS.get(each.status, RED)}'>{word(each.status)}</span>"
        parts.append(f"<p style='margin-bottom: 0'><b>{rich(each.name)}: {status}</b> &nbsp; "
                     f"{rich(each.designation)}</p>{to_confirm(each.to_confirm)}{bullets(each.remarks)}")
    if report.warnings:
        parts.append(f"<p style='margin-bottom: 0'><b>{text('fit.warnings')}</b></p>{bullets(report.warnings)}")
    return "".join(parts)
