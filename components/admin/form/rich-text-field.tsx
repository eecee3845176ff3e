import { EditorContent, useEditor, useEditorState, type ChainedCommands } from "@tiptap/react";
import StarterKit from "@tiptap/starter-kit";
import { Bold, Code, Heading2, Italic, Link2, List, ListOrdered, type LucideIcon } from "lucide-react";
import { useTranslations } from "next-intl";
import { useEffect, useState, type ReactNode } from "react";
import { IconButton } from "../kit/icon-button";
import { GroupError, useBound, type BoundProps } from "./fields";

const TOOLS = {
  bold: { icon: Bold, run: (chain) => chain.toggleBold() },
  italic: { icon: Italic, run: (chain) => chain.toggleItalic() },
  heading: { icon: Heading2, run: (chain) => chain.toggleHeading({ level: 3 }) },
  bulletList: { icon: List, run: (chain) => chain.toggleBulletList() },
  orderedList: { icon: ListOrdered, run: (chain) => chain.toggleOrderedList() },
} satisfies Record<string, { icon: LucideIcon; run: (chain: ChainedCommands) => ChainedCommands }>;

const TOOL_NAMES = Object.keys(TOOLS) as (keyof typeof TOOLS)[];

export function RichTextField({ path, label }: BoundProps): ReactNode {
  const t = useTranslations("admin.richText");
  const { value, set } = useBound<string>(path);
  // The editor has no tables, and would flatten an imported one at the first keystroke.
  const [showsSource, setShowsSource] = useState(value.includes("<table"));
  const editor = useEditor({
    extensions: [
      StarterKit.configure({ link: { openOnClick: false }, codeBlock: false, trailingNode: false }),
    ],
    content: value,
    immediatelyRender: false,
    editorProps: {
      attributes: {
        role: "textbox",
        "aria-label": label,
        "aria-multiline": "true",
        class: "rich-text max-h-96 min-h-32 overflow-y-auto px-3 text-control outline-none",
      },
    },
    onUpdate: ({ editor: changed }) => set(changed.isEmpty ? "" : changed.getHTML()),
  });
  const active = useEditorState({
    editor,
    selector: (state) => [...TOOL_NAMES, "link"].filter((name) => state.editor?.isActive(name)),
  });
  useEffect(() => {
    if (editor && value !== (editor.isEmpty ? "" : editor.getHTML()))
      editor.commands.setContent(value, { emitUpdate: false });
  }, [editor, value]);

  function editLink(): void {
    const href = prompt(t("linkAddress"), editor?.getAttributes("link").href ?? "");
    const chain = editor?.chain().focus().extendMarkRange("link");
    if (href !== null) (href ? chain?.setLink({ href }) : chain?.unsetLink())?.run();
  }

  return (
    <div>
      <p className="mb-1.5 text-sm font-medium">{label}</p>
      <div className="rounded-control border border-edge outline-offset-2 outline-brand has-[[role=textbox]:focus,textarea:focus]:outline-2">
        <div
          role="toolbar"
          aria-label={t("toolbar")}
          className="flex flex-wrap border-b border-line p-1 [&_[aria-pressed=true]]:bg-sunken [&_[aria-pressed=true]]:text-ink"
        >
          {TOOL_NAMES.map((name) => (
            <IconButton
              key={name}
              icon={TOOLS[name].icon}
              label={t(name)}
              disabled={showsSource}
              aria-pressed={active?.includes(name)}
              onClick={() => editor && TOOLS[name].run(editor.chain().focus()).run()}
            />
          ))}
          <IconButton
            icon={Link2}
            label={t("link")}
            disabled={showsSource}
            aria-pressed={active?.includes("link")}
            onClick={editLink}
          />
          <span className="flex-1" />
          <IconButton
            icon={Code}
            label={t("source")}
            aria-pressed={showsSource}
            onClick={() => setShowsSource(!showsSource)}
          />
        </div>
        {showsSource && (
          <textarea
            aria-label={label}
            value={value}
            onChange={(event) => set(event.target.value)}
            rows={8}
            className="block w-full p-3 font-mono text-control outline-none"
          />
        )}
        <EditorContent editor={editor} hidden={showsSource} className="min-h-32" />
      </div>
      <GroupError path={path} />
    </div>
  );
}
