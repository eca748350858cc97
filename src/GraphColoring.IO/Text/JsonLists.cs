using System.Text;
using System.Text.Json;

namespace GraphColoring.IO.Text;

/// <summary>Goes through the lists of a JSON object one item at a time, so that only the text is held whole.</summary>
internal sealed class JsonLists
{
    private readonly LineReader _lines;
    private readonly ReadOnlyMemory<byte> _text;

    public JsonLists(LineReader lines)
    {
        _lines = lines;
        var text = new MemoryStream();
        while (lines.TryRead(out ReadOnlySpan<byte> line))
        {
            if (text.Length + (3L * line.Length) >= Array.MaxLength)
            {
                throw lines.Error("JSON has a limit of 2 GB.");
            }

            text.Write(Ascii.IsValid(line) ? line : Encoding.UTF8.GetBytes(lines.Decode(line)));
            text.WriteByte((byte)'\n');
        }

        _text = text.GetBuffer().AsMemory(0, (int)text.Length).TrimEnd("\n\x1A"u8);
    }

    /// <summary>Visits the items of the lists with these names, each with its line. It returns whether there was such a list.</summary>
    public bool Read(string[] names, Action<JsonElement, long> visit)
    {
        var json = new Utf8JsonReader(_text.Span, new() { MaxDepth = Nesting.Deepest, AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip });
        (bool isFound, long line, int counted) = (false, 1, 0);
        try
        {
            while (json.Read())
            {
                bool isWanted = json is { TokenType: JsonTokenType.PropertyName, CurrentDepth: 1 } && names.Contains(json.GetString());
                if (!isWanted || !json.Read() || json.TokenType != JsonTokenType.StartArray)
                {
                    continue;
                }

                isFound = true;
                while (json.Read() && json.TokenType != JsonTokenType.EndArray)
                {
                    line += _text.Span[counted..(int)json.TokenStartIndex].Count((byte)'\n');
                    counted = (int)json.TokenStartIndex;
                    using JsonDocument item = JsonDocument.ParseValue(ref json);
                    visit(item.RootElement, line);
                }
            }
        }
        catch (JsonException exception)
        {
            string cause = exception.Message.Contains("maximum configured depth", StringComparison.Ordinal)
                ? $"the nesting is deeper than the limit of {Nesting.Deepest} levels."
                : $"broken JSON. {exception.Message.Split(" LineNumber:")[0]}";
            throw new InputException(_lines.Name, exception.LineNumber + 1, cause, exception);
        }
        catch (InvalidOperationException exception)
        {
            throw new InputException(_lines.Name, line, "broken JSON. A string has half of a surrogate pair.", exception);
        }

        return isFound;
    }
}
