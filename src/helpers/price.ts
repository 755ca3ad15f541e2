import { fieldsOf } from '../util/values';
import { defineHelper } from './runtime/helper';

export const price = defineHelper({
  name: 'price',
  summary:
    "Formats an amount of money. With a currency and no amount, it prints the currency's symbol.",
  args: [{ name: 'amount', summary: 'A number of cents, or a plan with `amount` and `currency`.' }],
  options: {
    currency: { summary: 'A code such as `USD`. With no currency, only the number is printed.' },
    locale: { summary: "The language, if not the site's." },
    numberFormat: {
      summary: '`short` leaves the decimals off a whole amount.',
      default: 'short',
      values: ['short', 'long'],
    },
    currencyFormat: {
      summary: 'How to write the currency.',
      default: 'symbol',
      values: ['symbol', 'narrowSymbol', 'code', 'name'],
    },
  },
  dependsOn: 'arguments',
  run(call) {
    const { args, hash, page } = call;
    const plan = fieldsOf(args[0]);
    const cents = typeof args[0] === 'number' ? args[0] : plan.amount;
    const currency = hash.currency || plan.currency;
    if (!currency) {
      if (typeof cents === 'number') return cents / 100;
      return call.warn('missing-argument', '{{price}} needs an amount or a currency.') ?? '';
    }
    const format = (amount: number, locale: unknown, options: object): string => {
      const argumentsJson = JSON.stringify([
        String(locale),
        { style: 'currency', currency: String(currency), ...options },
      ]);
      return page.site.memos.of(numberFormat, argumentsJson).format(amount);
    };
    if (typeof cents !== 'number') return format(0, 'en', {}).replace(/[\d\s.,]/g, '');

    const amount = cents / 100;
    const isShort = (hash.numberFormat ?? 'short') === 'short';
    return format(amount, hash.locale ?? page.site.settings.locale, {
      currencyDisplay: hash.currencyFormat,
      minimumFractionDigits: isShort ? (Number.isInteger(amount) ? 0 : 2) : undefined,
    });
  },
});

function numberFormat(argumentsJson: string): Intl.NumberFormat {
  return new Intl.NumberFormat(
    ...(JSON.parse(argumentsJson) as [string, Intl.NumberFormatOptions]),
  );
}
