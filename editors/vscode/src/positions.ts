// Positions and ranges between the editor and the protocol. Both count UTF-16 units here.

import { type Position, Range } from "vscode";
import type * as protocol from "vscode-languageclient";

export function sentPosition({ line, character }: Position): protocol.Position {
  return { line, character };
}

export function sentRange({ start, end }: Range): protocol.Range {
  return { start: sentPosition(start), end: sentPosition(end) };
}

export function receivedRange({ start, end }: protocol.Range): Range {
  return new Range(start.line, start.character, end.line, end.character);
}
