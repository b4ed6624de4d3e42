// What a front end would write against the generated types. It has only to compile.
import type { BreakdownQuery, PricesOnADayQuery } from "./generated/api";

export const grossPrices = (answer: PricesOnADayQuery): (string | null | undefined)[] =>
  answer.network?.tariffs.flatMap((tariff) => tariff.prices.map((price) => price.gross)) ?? [];

export const balance = (answer: BreakdownQuery): string | undefined => answer.contract?.breakdown?.settlement?.balance;
