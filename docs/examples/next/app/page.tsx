// A server component.
import { createIntl, FormattedNumber, TimeAgo } from 'icu4ts/react';
import type { ReactNode } from 'react';
import { Guests } from './guests';
import { requestConfig } from './request-config';

const PARTY = '2024-01-14T19:30:00Z';

export default async function Page(): Promise<ReactNode> {
  const intl = createIntl(await requestConfig());
  return (
    <main>
      <h1>{intl.formatDate(PARTY, { dateStyle: 'long' })}</h1>
      <p id="price">
        <FormattedNumber value={1234.5} style="currency" currency="EUR" />
      </p>
      <TimeAgo date={PARTY} now="2024-01-14T22:30:00Z" />
      <Guests start={PARTY} />
    </main>
  );
}
