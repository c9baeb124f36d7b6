// The parts of shadcn/ui's Drawer that the manual uses, which are Vaul's.
import { type ContentProps, Drawer as Vaul } from 'vaul';

export const { Root: Drawer, Title: DrawerTitle, Trigger: DrawerTrigger } = Vaul;

export const DrawerContent = ({ className, ...props }: ContentProps) => (
  <Vaul.Portal>
    <Vaul.Overlay className="fixed inset-0 bg-black/50" />
    <Vaul.Content
      className={`fixed right-0 bottom-0 flex w-full flex-col bg-[Canvas] ${className}`}
      {...props}
    />
  </Vaul.Portal>
);
