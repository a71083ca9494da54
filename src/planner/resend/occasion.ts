/** Why the mirror is sent to the module again. */
export type Occasion =
  /** A connection that starts with a reset. */
  | 'restore'
  /** A connection with no reset, where the old picture turns into the new one. */
  | 'overwrite'
  /** Connecting left out a stored command of `setUp`, and the connection has lasted. */
  | 'set-up'
  /** The page has called `refresh`. */
  | 'refresh'
  /** `refreshInterval` has passed, and the module may have lost power meanwhile. */
  | 'periodic-refresh'
  /** An update has gone out, and one of its bytes may have been damaged. */
  | 'repaint';
