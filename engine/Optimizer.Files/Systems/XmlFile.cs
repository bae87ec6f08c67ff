using System.Xml;
using System.Xml.Linq;
using Optimizer.Files.Documents;
using Optimizer.Files.Input;

namespace Optimizer.Files.Systems;

/// <summary>Parses XML with its lines. A DTD is skipped, so no entity is ever expanded and no other file opened.</summary>
internal static class XmlFile
{
    private const int MaxNodes = 2_000_000;
    private const int MaxAttributes = 10_000;

    public static XElement Parse(string text, string source)
    {
        CheckAttributes(text, source);
        try
        {
            // Building a tree takes time in the square of its depth, so that is checked first.
            using (var scan = Open(text))
            {
                for (int nodes = 0; scan.Read(); )
                {
                    if (scan.NodeType != XmlNodeType.EndElement && (nodes += 1 + scan.AttributeCount) > MaxNodes)
                        throw new InputException(
                            new Place(source, ((IXmlLineInfo)scan).LineNumber),
                            FormattableString.Invariant(
                                $"the file has more than the limit of {MaxNodes:N0} elements, attributes and texts"
                            )
                        );
                    if (scan.Depth > YamlLoader.MaxDepth)
                        throw new InputException(
                            new Place(source, ((IXmlLineInfo)scan).LineNumber),
                            $"elements are nested deeper than the limit of {YamlLoader.MaxDepth}"
                        );
                }
            }

            using var reader = Open(text);
            return XElement.Load(reader, LoadOptions.SetLineInfo);
        }
        catch (Exception exception) when (exception is XmlException or ArgumentException)
        {
            string entities = exception.Message.Contains("entity", StringComparison.Ordinal)
                ? " DTDs and their entities are not processed."
                : "";
            throw new InputException(
                new Place(source, (exception as XmlException)?.LineNumber ?? 0),
                $"broken XML: {exception.Message}{entities}"
            );
        }
    }

    /// <summary>The parser takes time in the square of one element's attributes. Each has an equals sign, and none may hold a tag's opening mark.</summary>
    private static void CheckAttributes(ReadOnlySpan<char> text, string source)
    {
        foreach (var tag in text.Split('<'))
        {
            if (text[tag].Count('=') > MaxAttributes)
                throw new InputException(
                    new Place(source, text[..tag.Start].Count('\n') + 1),
                    FormattableString.Invariant($"an element has more than the limit of {MaxAttributes:N0} attributes")
                );
        }
    }

    /// <summary>Blank lines before the declaration are forgiven. Comments are kept, since joining the texts between them takes quadratic time.</summary>
    private static XmlReader Open(string text)
    {
        int blank = text.Length - text.AsSpan().TrimStart().Length;
        return XmlReader.Create(
            new StringReader(text[blank..]),
            new XmlReaderSettings
            {
                DtdProcessing = DtdProcessing.Ignore,
                XmlResolver = null,
                IgnoreWhitespace = true,
                LineNumberOffset = text.AsSpan(0, blank).Count('\n'),
            }
        );
    }
}
