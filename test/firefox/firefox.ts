import { launch } from 'puppeteer-core';
import { expect } from 'vitest';
import { findFirefox } from '../support/system.js';

/** With these Firefox looks up no name, and has no reason to. */
const OFF_THE_NETWORK = {
  'network.dns.disabled': true,
  'network.dns.localDomains': 'insecure.test',
  'network.trr.mode': 5,
  'network.proxy.type': 0,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'app.normandy.enabled': false,
  'browser.region.network.url': '',
  'dom.push.connection.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'toolkit.telemetry.server': '',
  'telemetry.fog.test.localhost_port': -1,
};

export async function launchFirefox(env = {}) {
  const browser = await launch({
    browser: 'firefox',
    executablePath: findFirefox(),
    // Lets the test press the buttons of the browser's own chooser.
    args: ['--remote-allow-system-access'],
    // Firefox then stops rather than connect to another machine.
    env: { ...process.env, ...env, MOZ_DISABLE_NONLOCAL_CONNECTIONS: '1' },
    extraPrefsFirefox: {
      ...OFF_THE_NETWORK,
      // Puppeteer relaxes this, and a page from disk must work without that.
      'security.fileuri.strict_origin_policy': true,
    },
    timeout: 120_000,
  });

  /** Waits for the port chooser, and presses its `button` (Allow) or `secondaryButton` (Block). */
  async function answerChooser(button: 'button' | 'secondaryButton') {
    const send = async (method, params) => (await browser.connection.send(method, params)).result;
    const { contexts } = await send('browsingContext.getTree', { 'moz:scope': 'chrome' });
    const expression = `{
      const chooser = PopupNotifications.panel.state === 'open' && PopupNotifications.panel.firstChild;
      const isUp = chooser?.id === 'webSerial-choosePort-notification';
      if (isUp) chooser.${button}.click();
      isUp;
    }`;
    const target = { context: contexts[0].context };
    await expect
      .poll(() => send('script.evaluate', { expression, target, awaitPromise: false }))
      .toMatchObject({ result: { value: true } });
  }

  return {
    browser,
    allow: () => answerChooser('button'),
    block: () => answerChooser('secondaryButton'),
  };
}
