import { fieldsOf } from '../util/values';
import { defineHelper } from './runtime/helper';

/** `{{price 500 currency="USD" numberFormat="long" currencyFormat="code"}}`, `{{price plan}}` */
export const price = defineHelper('price', (call) => {
  const { args, hash, page } = call;
  const plan = fieldsOf(args[0]);
  const cents = typeof args[0] === 'number' ? args[0] : plan.amount;
  const currency = hash.currency || plan.currency;
  if (!currency) {
    if (typeof cents === 'number') return cents / 100;
    return call.warn('missing-argument', '{{price}} needs an amount or a currency.') ?? '';
  }
  const format = (amount: number, locale: unknown, options: object): string => {
    const recipe = JSON.stringify([
      String(locale),
      { style: 'currency', currency: String(currency), ...options },
    ]);
    return page.site.memos.of(numberFormat, recipe).format(amount);
  };
  if (typeof cents !== 'number') return format(0, 'en', {}).replace(/[\d\s.,]/g, '');

  const amount = cents / 100;
  const isShort = (hash.numberFormat ?? 'short') === 'short';
  return format(amount, hash.locale ?? page.site.settings.locale, {
    currencyDisplay: hash.currencyFormat,
    minimumFractionDigits: isShort ? (Number.isInteger(amount) ? 0 : 2) : undefined,
  });
});

function numberFormat(recipe: string): Intl.NumberFormat {
  return new Intl.NumberFormat(...(JSON.parse(recipe) as [string, Intl.NumberFormatOptions]));
}
