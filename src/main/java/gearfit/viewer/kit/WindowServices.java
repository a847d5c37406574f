package gearfit.viewer.kit;

import gearfit.Gearfit;

/** What all pages of the window share: the library, the settings, the dialogs and the background jobs. */
public record WindowServices(Gearfit gearfit, Preferences preferences, Dialogs dialogs, Jobs jobs) {}
