import { hasOrigin } from "../../src/index";
import { BAD_TYPE, table } from "../support/table";

const WITH_ORIGIN = [
  ...["https://example.com", "https:a", "mailto:a", "c:", "C:\\a", "web+x.1-:a", "\0 java\nscript\t:a"],
  ...["//a", "//", "///a", "\\\\a", "/\\a", "\\/a", "/\r\n/a", " \x01//a", new URL("file:///a")],
];
const WITHOUT_ORIGIN = [
  ...["", " ", "/", "\\a", "/ /a", "/.//a", "/%2Fa", "/\0/a", "a//b", "?//a", "#a:b"],
  ...[":a", "1a:b", "a b:c", "a_b:c", "a/b:c", "a%3Ab", "\u212a:a", "\u00a0//a", { href: "/a" }],
];

table(hasOrigin, [
  ...WITH_ORIGIN.map((url) => [url, true]),
  ...WITHOUT_ORIGIN.map((url) => [url, false]),
  [null, BAD_TYPE],
  [["//a"], BAD_TYPE],
]);
