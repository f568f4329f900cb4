/** What `action` throws or rejects with. Fails the test if it does neither. */
export async function rejection(action: () => unknown, label = "it"): Promise<Error> {
  try {
    await action();
  } catch (error) {
    return error as Error;
  }
  throw new Error(`${label} should have failed`);
}
