/**
 * Resolves in a later task, so that input and painting come first. Unlike a timer, a message is
 * neither delayed by nesting nor throttled in a background tab.
 * @returns {Promise<void>}
 */
export function pause() {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(0);
  });
}
