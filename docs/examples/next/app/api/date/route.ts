// A route handler has every locale, with no set-up.
import { DateFormat } from 'icu4ts';

export const dynamic = 'force-dynamic';

export function GET(): Response {
  return new Response(
    DateFormat.getDateTimeInstance('long', 'long', 'ja-u-ca-japanese')
      .withTimeZone('Asia/Tokyo')
      .format('2019-06-01T12:00'),
  );
}
