/** The `code` of the error that importing a view with a mistake gives. */
export const MISTAKE_CODE = "ERR_RAZORTS_COMPILE";
