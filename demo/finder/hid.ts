import { availableTransports, VfdError } from 'web-vfd';
import { MODELS, type ModelId } from '../workbench/models.js';
import { MODEL_IDS } from '../workbench/profiles.js';

/** The models that have a USB HID interface. */
const HID_MODELS = MODEL_IDS.filter((model) => MODELS[model].wiring.hid);

function isDisplayOf(model: ModelId, device: HIDDevice): boolean {
  const { vendorId, productId, collection } = MODELS[model].wiring.hid ?? {};
  const isDisplayInterface = ({ usagePage, usage }: HIDCollectionInfo): boolean =>
    usagePage === collection?.usagePage && usage === collection?.usage;
  return (
    device.vendorId === vendorId &&
    device.productId === productId &&
    (!collection || device.collections.some(isDisplayInterface))
  );
}

/** Opens one chooser for all HID models. A HID display's ids say what it is, so it needs no probe. */
export async function chooseHidDisplay(): Promise<
  { model: ModelId; device: HIDDevice } | undefined
> {
  const { error } = availableTransports().webHid;
  if (error) throw error;
  const filters = HID_MODELS.map((model) => {
    const { vendorId, productId } = MODELS[model].wiring.hid ?? {};
    return { vendorId, productId };
  });
  for (const device of await navigator.hid.requestDevice({ filters })) {
    const model = HID_MODELS.find((each) => isDisplayOf(each, device));
    if (model) return { model, device };
  }
}

/** The handle that a chosen display has now, which is new after each replug. */
export async function locateHidDisplay(model: ModelId, chosen: HIDDevice): Promise<HIDDevice> {
  const present = (await navigator.hid.getDevices()).filter((each) => isDisplayOf(model, each));
  if (present.includes(chosen)) return chosen;
  const [only, rival] = present;
  if (only && !rival) return only;
  throw new VfdError('permission-needed', 'The display has been unplugged.');
}
