import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { workbookFile } from '../export/files';
import { useMessages } from '../store/preferences';
import { getProject } from '../store/project';
import { Button } from '../ui/Button';
import { download } from '../ui/download';
import { toast } from '../ui/toast';

/** The lesson list as a workbook that imports again. */
export function ExportListButton(): ReactNode {
  const { exports, school: words } = useMessages();

  async function save(): Promise<void> {
    const project = getProject();
    try {
      const { ending, content } = await workbookFile(project, undefined, exports.words);
      download(`${project.school.name}${ending}`.trim(), content);
    } catch (error) {
      toast(words.exportFailed(String(error)), { tone: 'must' });
    }
  }
  return (
    <Button icon={Download} onPress={save}>
      {words.exportList}
    </Button>
  );
}
