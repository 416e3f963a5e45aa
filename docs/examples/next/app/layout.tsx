import type { ReactNode } from 'react';
import { LocaleProvider } from './locale-provider';
import { requestConfig } from './request-config';

export default async function Layout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const config = await requestConfig();
  return (
    <html lang={config.locale}>
      <body>
        <LocaleProvider {...config}>{children}</LocaleProvider>
      </body>
    </html>
  );
}
