import type { TierRecord } from '../../content/records';
import type { RecordIndex } from './record-index';
import { number, type Row, text } from './fields';
import { type LoadContext, warn } from './load-context';

type Id = string | null;

/** What an export keeps of a tier in other tables: its benefits and, in Ghost 4, its prices. */
export class TierExtras {
  private readonly benefits = new Map<Id, string | null>();
  private readonly links: { tier: Id; benefit: Id; order: number }[] = [];
  private readonly prices = new Map<Id, { amount: number | null; currency: string | null }>();
  private readonly priceIds: { tier: Id; monthly: Id; yearly: Id }[] = [];

  addTier(row: Row): void {
    const [monthly, yearly] = [text(row, 'monthly_price_id'), text(row, 'yearly_price_id')];
    this.priceIds.push({ tier: text(row, 'id'), monthly, yearly });
  }

  addBenefit(row: Row): void {
    this.benefits.set(text(row, 'id'), text(row, 'name'));
  }

  addBenefitLink(row: Row): void {
    const order = number(row, 'sort_order') ?? 0;
    this.links.push({ tier: text(row, 'product_id'), benefit: text(row, 'benefit_id'), order });
  }

  addPrice(row: Row): void {
    const price = { amount: number(row, 'amount'), currency: text(row, 'currency') };
    this.prices.set(text(row, 'id') ?? '', price);
  }

  join(tiers: RecordIndex<TierRecord>, context: LoadContext): TierRecord[] {
    const joined = new Map(tiers.records.map((tier) => [tier.id, tier]));
    const find = (id: Id): TierRecord | undefined =>
      joined.get(tiers.resolve({ sourceId: id ?? '' })?.id ?? '');

    for (const link of this.links.toSorted((a, b) => a.order - b.order)) {
      const [tier, benefit] = [find(link.tier), this.benefits.get(link.benefit)];
      if (tier && benefit) joined.set(tier.id, { ...tier, benefits: [...tier.benefits, benefit] });
      else {
        const missing = tier ? `benefit "${link.benefit}"` : `tier "${link.tier}"`;
        const message = `A row of products_benefits names the ${missing}, which does not exist.`;
        warn(context, 'dangling-reference', message);
      }
    }
    for (const ids of this.priceIds) {
      const tier = find(ids.tier);
      if (!tier) continue;
      const [monthly, yearly] = [this.prices.get(ids.monthly), this.prices.get(ids.yearly)];
      joined.set(tier.id, {
        ...tier,
        currency: tier.currency ?? monthly?.currency ?? yearly?.currency ?? null,
        monthly_price: tier.monthly_price ?? monthly?.amount ?? null,
        yearly_price: tier.yearly_price ?? yearly?.amount ?? null,
      });
    }
    return [...joined.values()];
  }
}
