// Runs in each page before its own scripts. Like the real chooser it needs a user's gesture and
// honours the filters, and what it returns is the browser's real, granted object.

function choose(granted, filters, idsOf) {
  if (!navigator.userActivation.isActive) {
    return Promise.reject(new DOMException('Must be handling a user gesture.', 'SecurityError'));
  }
  const matches = (ids) => (filter) =>
    Object.entries(ids).every(([key, id]) => (filter[key] ?? id) === id);
  return granted.then((devices) =>
    devices.find((device) => !filters?.length || filters.some(matches(idsOf(device)))),
  );
}

function orCancel(device) {
  if (!device) throw new DOMException('No device selected.', 'NotFoundError');
  return device;
}

const usbIds = ({ vendorId, productId }) => ({ vendorId, productId });
const { serial, hid, usb } = navigator;

// A new tab starts at about:blank, which has none of the three.
if (serial) {
  serial.requestPort = ({ filters } = {}) =>
    choose(serial.getPorts(), filters, (port) => port.getInfo()).then(orCancel);
  usb.requestDevice = ({ filters }) => choose(usb.getDevices(), filters, usbIds).then(orCancel);
  // The user picks a device, and the page gets each of its interfaces.
  hid.requestDevice = async ({ filters }) => {
    const chosen = await choose(hid.getDevices(), filters, usbIds);
    return (await hid.getDevices()).filter(
      ({ vendorId, productId }) => vendorId === chosen?.vendorId && productId === chosen.productId,
    );
  };
}
