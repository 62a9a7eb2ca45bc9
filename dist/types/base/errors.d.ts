/** Skillgate could not run: bad usage, bad config or an unknown ref. The message is one line for the user. */
export declare class CannotRunError extends Error {
    name: string;
}
export declare function messageOf(error: unknown): string;
export declare function errorCode(error: unknown): string | undefined;
