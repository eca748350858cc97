using System.Text;

namespace GraphColoring.IO;

/// <summary>Replaces a file in one step, so that a kill or a full disk leaves either the old content or the new.</summary>
public static class AtomicFile
{
    /// <summary>Writes UTF-8 text beside the file, flushes it to the disk, and only then renames it into place.</summary>
    /// <exception cref="IOException">The file could not be written, and is as it was.</exception>
    public static void Write(string path, Action<TextWriter> write)
    {
        ArgumentNullException.ThrowIfNull(write);
        var file = new FileInfo(path);
        string target = (file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true)!).FullName;
        string folder = Path.GetDirectoryName(target)!, prefix = $".{Path.GetFileName(target)}.";
        string draft = Path.Combine(folder, $"{prefix}{Guid.NewGuid():N}.partial");
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write, FileShare.None))
            using (var writer = new StreamWriter(stream, new UTF8Encoding(false), 1 << 16) { NewLine = "\n" })
            {
                if (!OperatingSystem.IsWindows() && File.Exists(target))
                {
                    File.SetUnixFileMode(draft, File.GetUnixFileMode(target));
                }

                write(writer);
                writer.Flush();
                stream.Flush(flushToDisk: true);
            }

            File.Move(draft, target, overwrite: true);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException { ParamName: "value" })
        {
            // .NET reports a file-size limit as an argument out of range.
            string cause = exception is DirectoryNotFoundException ? "its folder does not exist."
                : exception is ArgumentException ? "it would pass the limit on a file's size."
                : exception.Message.Replace(draft, path, StringComparison.Ordinal);
            throw new IOException($"{path}: cannot be written: {cause}", exception);
        }
        finally
        {
            RemoveDrafts(folder, prefix, draft);
        }
    }

    // Drafts of killed writers go too, once they are too old to be anyone's.
    private static void RemoveDrafts(string folder, string prefix, string own)
    {
        try
        {
            foreach (string draft in Directory.EnumerateFiles(folder, $"{prefix}{new string('?', 32)}.partial"))
            {
                if (draft == own || File.GetLastWriteTimeUtc(draft) < DateTime.UtcNow.AddMinutes(-1))
                {
                    File.Delete(draft);
                }
            }
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // A draft that stays behind does no harm.
        }
    }
}
