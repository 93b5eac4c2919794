/** Stored verdicts are reused only within one version. Raise it with any change that can alter a verdict. */
export const ENGINE_VERSION = 1;
