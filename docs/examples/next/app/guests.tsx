'use client';
import { DateFormat } from 'icu4ts';
import { FormattedMessage, useIntl } from 'icu4ts/react';
import { useState, type ReactNode } from 'react';

export function Guests({ start }: { start: string }): ReactNode {
  const { locale, timeZone = 'UTC' } = useIntl();
  const [count, setCount] = useState(1);
  return (
    <section>
      <p id="start">{DateFormat.getDateTimeInstance('short', 'long', locale).withTimeZone(timeZone).format(start)}</p>
      <p id="guests">
        <FormattedMessage id="guests" values={{ n: count }} />
      </p>
      <button onClick={() => setCount(count + 1)}>
        <FormattedMessage id="invite" />
      </button>
    </section>
  );
}
