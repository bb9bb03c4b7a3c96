"""The protocol's life cycle. Every request gets an answer, which pygls alone does not ensure."""

import asyncio
import logging
from collections.abc import Awaitable, Callable
from contextlib import suppress
from dataclasses import fields
from enum import Enum, EnumType
from typing import Any, get_type_hints

from cattrs import BaseValidationError, Converter, transform_error
from lsprotocol import types
from pygls.exceptions import JsonRpcException, JsonRpcInvalidParams
from pygls.protocol import LanguageServerProtocol, default_converter, lsp_method

from leag.base.runtime import bulk_work

from .connection import END, Connection, Unreadable, watch_process

_Codes = types.ErrorCodes
_ENCODINGS = ("utf-8", "utf-16", "utf-32")
_WATCH_SECONDS = 1.0

CODE_ACTION_LITERALS = "textDocument.codeAction.codeActionLiteralSupport"
FIX_ALL = f"{types.CodeActionKind.SourceFixAll.value}.leag"
_ACTION_KINDS = (types.CodeActionKind.QuickFix, types.CodeActionKind.Refactor, FIX_ALL)

Command = Callable[[Any], Awaitable[object]]


def lenient_converter() -> Converter:
    """A value of an enumeration that a later protocol has added is passed on as it is."""

    def member(value: object, kind: type[Enum]) -> object:
        with suppress(ValueError):
            return kind(value)
        return value

    converter: Converter = default_converter()  # type: ignore[no-untyped-call]
    for kind in vars(types).values():
        if isinstance(kind, EnumType):
            converter.register_structure_hook(kind, member)
    return converter


class Protocol(LanguageServerProtocol):
    """pygls's protocol with a loop of its own. pygls is kept from storing documents: text.py says why."""

    def __init__(self, *arguments: Any) -> None:
        super().__init__(*arguments)
        self.encoding = "utf-16"
        self.has_edits_waiting = False
        """Whether an edit has come in after the message that is being handled."""
        self.client_name = ""
        """With its version, as in "Neovim 0.11.4"."""
        self._capabilities: object = None
        for method in (
            types.TEXT_DOCUMENT_DID_OPEN,
            types.TEXT_DOCUMENT_DID_CHANGE,
            types.TEXT_DOCUMENT_DID_CLOSE,
        ):
            del self.fm.builtin_features[method]

    def supports(self, path: str) -> Any:
        """One of the client's capabilities, as in `workspace.applyEdit`, or None."""
        found = self._capabilities
        for name in path.split("."):
            found = found.get(name) if isinstance(found, dict) else None
        return found

    async def run(self) -> int:
        """Returns the exit status that the protocol asks for: 0 only after a request to shut down."""
        connection = Connection()
        self.set_writer(connection)
        while True:
            messages = await connection.waiting()
            cancels = (m.get("params") for m in messages if _method(m) == types.CANCEL_REQUEST)
            cancelled = {_id(params) for params in cancels}
            edits = [n for n, m in enumerate(messages) if _method(m) == types.TEXT_DOCUMENT_DID_CHANGE]
            for number, message in enumerate(messages):
                self.has_edits_waiting = bool(edits) and number < edits[-1]
                if message is END or _method(message) == types.EXIT:
                    return 0 if self._shutdown else 1
                with bulk_work():
                    self._receive(message, is_cancelled=_id(message) in cancelled)
                # A handler that is a coroutine starts now, before a later message can change its document.
                await asyncio.sleep(0)
                await asyncio.sleep(0)

    def _receive(self, message: Any, *, is_cancelled: bool) -> None:
        number, method = _id(message), _method(message)
        if isinstance(message, Unreadable):
            self._refuse(None, _Codes.ParseError, message.cause)
        elif method is None and isinstance(message, dict) and not {"result", "error"}.isdisjoint(message):
            self._take_answer(message)
        elif method is None or message.get("jsonrpc") != "2.0" or (number is None and "id" in message):
            self._refuse(number, _Codes.InvalidRequest, "this is no message of JSON-RPC 2.0")
        elif objection := self._objection(method):
            if number is not None:
                self._refuse(number, *objection)
        elif number is not None and is_cancelled:
            self._refuse(number, types.LSPErrorCodes.RequestCancelled, "the request was cancelled")
        else:
            self._handle(number, method, message.get("params"))

    def _objection(self, method: str) -> tuple[types.ErrorCodes, str] | None:
        """Why a method cannot be called at this point of the session, if it cannot."""
        if self._shutdown:
            return _Codes.InvalidRequest, "the server has been shut down"
        if self._workspace is None and method != types.INITIALIZE:
            return _Codes.ServerNotInitialized, "the first request must be `initialize`"
        if self._workspace is not None and method == types.INITIALIZE:
            return _Codes.InvalidRequest, "the server has been initialized already"
        if method not in (*self.fm.features, *self.fm.builtin_features, types.CANCEL_REQUEST):
            return _Codes.MethodNotFound, f"there is no method `{method}`"
        return None

    def _handle(self, number: int | str | None, method: str, params: Any) -> None:
        _, answer, params_type, _ = types.METHOD_TO_TYPES[method]
        # A request has an id and an answer, and a notification has neither.
        if (answer is None) != (number is None):
            if number is not None:
                self._refuse(number, _Codes.InvalidRequest, f"`{method}` is a notification, and takes no id")
            return
        if method == types.INITIALIZE and isinstance(params, dict):
            params = self._take_capabilities(params)
        try:
            params = params_type and self._structured(params, params_type)
        except JsonRpcInvalidParams as error:
            if number is None:
                logging.error("%s is passed over: %s", method, error.message)
            else:
                self._refuse(number, _Codes.InvalidParams, error.message)
            return
        if method == types.INITIALIZE and (params.process_id or 0) > 0:
            self._watch(watch_process(params.process_id))
        if number is None:
            self._handle_notification(method, params)
        else:
            self._handle_request(number, method, params)

    def _take_capabilities(self, params: dict[str, Any]) -> dict[str, Any]:
        """pygls gets only those that it needs, so that a slip in any other does not end the session."""
        self._capabilities = params.get("capabilities")
        if isinstance(client := params.get("clientInfo"), dict):
            self.client_name = f"{client.get('name')} {client.get('version')}"
        if self.supports(CODE_ACTION_LITERALS):
            # Only such a client may be told the kinds.
            self.fm.feature_options[types.TEXT_DOCUMENT_CODE_ACTION] = types.CodeActionOptions(_ACTION_KINDS)
        offered = self.supports("general.positionEncodings") or ()
        self.encoding = next((name for name in offered if name in _ENCODINGS), "utf-16")
        needed = {
            "general": {"positionEncodings": [self.encoding]},
            "textDocument": {
                "rename": {"prepareSupport": bool(self.supports("textDocument.rename.prepareSupport"))}
            },
        }
        kept = {key: params.get(key) for key in ("processId", "rootPath", "rootUri", "workspaceFolders")}
        return {**kept, "capabilities": needed}

    def _watch(self, has_ended: Callable[[], bool]) -> None:
        """An editor that has crashed may leave the input open, in a process that it started."""
        if self.writer and has_ended():
            self.writer.close()
        else:
            asyncio.get_running_loop().call_later(_WATCH_SECONDS, self._watch, has_ended)

    def _take_answer(self, message: dict[str, Any]) -> None:
        """The result stays plain data, since editors answer `workspace/applyEdit` in many shapes."""
        failure = message.get("error")
        cause = failure.get("message") if isinstance(failure, dict) else failure
        error = types.ResponseError(_Codes.InternalError, str(cause)) if failure else None
        if (number := _id(message)) is not None:
            self._handle_response(number, message.get("result"), error)

    def _structured(self, data: object, kind: Any) -> Any:
        try:
            return self._converter.structure(data, kind)
        except (BaseValidationError, TypeError, ValueError) as error:
            raise JsonRpcInvalidParams("; ".join(transform_error(error))) from None

    def _refuse(self, number: int | str | None, code: int, cause: str) -> None:
        self._send_data({"jsonrpc": "2.0", "id": number, "error": {"code": code, "message": cause}})

    @lsp_method(types.WORKSPACE_EXECUTE_COMMAND)
    async def lsp_workspace__execute_command(self, params: types.ExecuteCommandParams) -> object:  # type: ignore[override]
        """In pygls, a command goes on when it is cancelled, and its result is never freed."""
        command: Command | None = self.fm.commands.get(params.command)
        if command is None:
            raise JsonRpcInvalidParams(f"there is no command `{params.command}`")
        # pygls has wrapped the command, to pass it the server. Its parameter `given` names a dataclass.
        kind = get_type_hints(vars(command)["func"])["given"]
        given = next(iter(params.arguments or ()), None)
        texts = (field.name for field in fields(kind) if field.type is str)
        if not (isinstance(given, dict) and all(isinstance(given.get(name), str) for name in texts)):
            names = ", ".join(field.name for field in fields(kind))
            raise JsonRpcInvalidParams(f"`{params.command}` takes one object, with: {names}")
        return await command(self._structured(given, kind))


def failure(message: str) -> JsonRpcException:
    """The error for a request that is well formed, and cannot be met."""
    return JsonRpcException(message, types.LSPErrorCodes.RequestFailed.value)


def _method(message: object) -> str | None:
    found = message.get("method") if isinstance(message, dict) else None
    return found if isinstance(found, str) else None


def _id(message: object) -> int | str | None:
    found = message.get("id") if isinstance(message, dict) else None
    return found if isinstance(found, int | str) else None
