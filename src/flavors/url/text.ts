/** Whether text starts with `scheme://`. One letter is a drive. */
export function isUrlText(text: string): boolean {
  // `/` and `.` come before `A`, 65, so most paths never reach the pattern.
  return text.charCodeAt(0) > 64 && /^[a-z][a-z\d+.-]+:\/\//i.test(text);
}
