package gearfit.viewer.kit;

import gearfit.Gearfit;

/** What every panel works with. */
public record Desk(Gearfit gearfit, Preferences preferences, Dialogs dialogs, Jobs jobs) {}
