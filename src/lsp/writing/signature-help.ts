import { SignatureHelpRequest, type SignatureInformation } from "vscode-languageserver-protocol/node";
import { type SignatureInfo, signatureHelp } from "../../ide/signature-help/signature-help.ts";
import { contextOf } from "../../semantic/model.ts";
import type { Feature, RequestContext } from "../feature.ts";
import { documentationOf } from "./markup.ts";

function convert({ client }: RequestContext, info: SignatureInfo): SignatureInformation {
  const support = client.textDocument?.signatureHelp?.signatureInformation;
  const documentation = (markdown: string) =>
    markdown ? documentationOf(markdown, support?.documentationFormat) : undefined;
  // A client takes an index past the last parameter for that of the first.
  const parameters = info.activeParameter < info.parameters.length ? info.parameters : [];
  return {
    label: info.label,
    documentation: documentation(info.markdown),
    parameters: parameters.map(({ start, end, markdown }) => ({
      label: support?.parameterInformation?.labelOffsetSupport ? [start, end] : info.label.slice(start, end),
      documentation: documentation(markdown),
    })),
    activeParameter: support?.activeParameterSupport ? info.activeParameter : undefined,
  };
}

export const signatureHelpFeature: Feature = {
  capabilities: () => ({ signatureHelpProvider: { triggerCharacters: ["(", ","] } }),
  register(router) {
    router.onPosition(SignatureHelpRequest.type, (context) => {
      const help = signatureHelp(contextOf(context.program), context.file, context.offset);
      if (!help) return null;
      const { signatures, activeSignature } = help;
      return {
        signatures: signatures.map((info) => convert(context, info)),
        activeSignature,
        activeParameter: signatures[activeSignature]?.activeParameter,
      };
    });
  },
};
