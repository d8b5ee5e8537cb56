/**
 * Asks long work to stop. An `AbortSignal` will do. The flag is polled, never listened to, so a getter over shared
 * memory can reach a worker that is busy.
 */
export interface StopSignal {
  readonly aborted: boolean;
}
