// A moved word joins the decisions of two lines. One of them alone would double the word or lose it.
import type { Decision } from './format.js';

/** Gives the items of `start`, and all that can be reached from them. */
export function reachable<Item>(start: Iterable<Item>, next: (item: Item) => Item[]): Set<Item> {
  const reached = new Set(start);
  for (const item of reached) for (const other of next(item)) reached.add(other);
  return reached;
}

export interface DecisionGroup<Member extends Decision> {
  members: Member[];
  /** This is false if a word was moved to or from a line that has no decision here. */
  isWhole: boolean;
}

/** Groups the decisions of one file that stand or fall together: those for one line, and those that moves join. */
export function groupByMoves<Member extends Decision>(decisions: Member[]): DecisionGroup<Member>[] {
  const idOf = ({ page }: Decision, lineKey: string) => `${lineKey} ${page}`;
  const mentions = (each: Decision) =>
    [each.lineKey, ...(each.movedWith ?? [])].map((key) => idOf(each, key));
  const mentionedBy = new Map<string, Member[]>();
  for (const decision of decisions) {
    for (const id of mentions(decision)) mentionedBy.set(id, [...(mentionedBy.get(id) ?? []), decision]);
  }
  const decided = new Set(decisions.map((decision) => idOf(decision, decision.lineKey)));
  const waiting = new Set(decisions);
  const groups: DecisionGroup<Member>[] = [];
  for (const first of waiting) {
    const members = [...reachable([first], (each) => mentions(each).flatMap((id) => mentionedBy.get(id)!))];
    for (const member of members) waiting.delete(member);
    groups.push({ members, isWhole: members.flatMap(mentions).every((id) => decided.has(id)) });
  }
  return groups;
}
