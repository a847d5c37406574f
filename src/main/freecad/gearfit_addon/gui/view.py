"""How a drive looks. Saved documents name this module and its class, so neither can be renamed."""

from ..drive import Stateless
from .widgets import icon

_OUT_OF_DATE = (0.9, 0.1, 0.1)


class DriveView(Stateless):
    """Gives the bodies their colours, and paints a solid red that no longer follows the properties."""

    def getIcon(self) -> str:
        return icon("preferences-gearfit")

    def updateData(self, obj, name: str) -> None:
        # A document that is being opened brings its colours, which may be the user's own.
        if name in ("FaceColours", "Problem") and not obj.Document.Restoring:
            _paint(obj)


def attach(obj) -> None:
    """Also for a drive that was made without a window."""
    if not isinstance(obj.ViewObject.Proxy, DriveView):
        obj.ViewObject.Proxy = DriveView()
        _paint(obj)
    elif obj.Problem:
        _paint(obj)


def _paint(obj) -> None:
    if not obj.FaceColours:
        return
    view, transparency = obj.ViewObject, obj.ViewObject.Transparency
    view.DiffuseColor = [_OUT_OF_DATE if obj.Problem else colour[:3] for colour in obj.FaceColours]
    if transparency:
        # New colours are opaque, and only a change of this property makes them transparent again.
        view.Transparency = 0
        view.Transparency = transparency
